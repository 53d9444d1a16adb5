"""Projects: several cases that feed each other. What is handed on is declared by each calculation."""
