from importlib import import_module

from django.apps import AppConfig
from django.db.models.signals import post_migrate, pre_migrate


class InspectionsConfig(AppConfig):
    name = "inspections"

    def ready(self) -> None:
        from inspections.search import schema

        import_module("inspections.relay")  # For its receivers.
        pre_migrate.connect(schema.before_migrate, self)
        post_migrate.connect(schema.after_migrate, self)
