"""Review meetings, with their agenda, votes, discussion and guests."""

from inspections import moved

moved.stand_in_for_module(__name__)
