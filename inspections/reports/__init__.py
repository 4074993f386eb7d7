"""What goes out to people: the PDF report, and findings as tables."""
