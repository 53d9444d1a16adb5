"""The local web page: its server, and the answers that its scripts ask for."""
