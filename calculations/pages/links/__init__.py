"""What a link says, what it means by leaving something out, and what it says that no page knows."""
