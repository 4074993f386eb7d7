"""Photos, videos and documents."""

from inspections import moved

moved.stand_in_for_module(__name__)
