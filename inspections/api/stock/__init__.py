"""All of an organisation's structures: inventories, campaigns, forecasts and maintenance."""

from inspections import moved

moved.stand_in_for_module(__name__)
