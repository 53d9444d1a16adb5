"""What one evaluated case rests on, and why it failed if it did."""
