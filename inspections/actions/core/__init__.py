"""What every other subject builds on: the frame of a change, carrying forward, jobs and uploads."""
