"""Long work, carried out by the worker process: progress, cancelling and recovery."""
