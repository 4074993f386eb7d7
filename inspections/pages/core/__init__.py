"""What all pages share, and the pages about the site itself."""
