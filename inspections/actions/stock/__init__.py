"""All of an organisation's structures: inventories, campaigns, forecasts and maintenance."""
