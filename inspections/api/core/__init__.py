"""What all routes share, and the routes of catalogs, jobs and uploads."""
