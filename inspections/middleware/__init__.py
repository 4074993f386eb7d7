"""What each request passes before it reaches a page or the API, and the pages for errors."""
