"""An inspection's way from draft to seal, and the owner's questions."""

from inspections import moved

moved.stand_in_for_module(__name__)
