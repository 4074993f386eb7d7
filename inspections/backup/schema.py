"""The database's state of migration: read it, and bring an emptied database to any other."""

from django.apps.registry import Apps
from django.core.management.color import no_style
from django.core.management.sql import emit_post_migrate_signal
from django.db import connection
from django.db.migrations.executor import MigrationExecutor
from django.db.migrations.loader import MigrationLoader
from django.db.migrations.recorder import MigrationRecorder

from .archive import from_later_release
from .rows import tables_of

Key = tuple[str, str]


class Schema:
    """As the database is when this is made."""

    def __init__(self) -> None:
        self._loader = loader = MigrationLoader(connection)
        nodes = loader.graph.nodes
        self.applied: set[Key] = loader.applied_migrations.keys() & nodes.keys()
        self.is_latest = self.applied == nodes.keys()
        self.is_from_later_release = self._has_unknown(set(loader.applied_migrations))
        #: Its tables as they are, which may not be as this release's models have them.
        self.apps: Apps = loader.project_state(sorted(self.applied)).apps

    def holds_data(self) -> bool:
        """A site that was only started has a setup link, but nobody in it."""
        tables = tables_of(self.apps)
        return any(
            tables[label]._base_manager.exists()
            for label in ("inspections.user", "inspections.organisation")
            if label in tables
        )

    def targets_for(self, recorded: set[Key]) -> set[Key]:
        """The migrations of a backup, as this release calls them."""
        if self._has_unknown(recorded):
            raise from_later_release()
        targets = recorded & self._loader.disk_migrations.keys()
        for key, squashed in self._loader.replacements.items():
            if recorded.issuperset(squashed.replaces):
                targets = targets.difference(squashed.replaces) | {key}
        return targets

    def emptied_at(self, targets: set[Key]) -> Apps:
        """Drop all rows, and leave the tables as those migrations make them."""
        apps = self.apps
        connection.check_constraints()
        if targets != self.applied:
            with connection.schema_editor() as editor:
                for table in tables_of(apps).values():
                    name = connection.ops.quote_name(table._meta.db_table)
                    editor.execute(editor.sql_delete_table % {"table": name})
            recorder = MigrationRecorder(connection)
            recorder.ensure_schema()
            recorder.flush()
            apps = _migrate(targets)
        names = [table._meta.db_table for table in tables_of(apps).values()]
        flush = connection.ops.sql_flush(no_style(), names, reset_sequences=True)
        connection.ops.execute_sql_flush(flush)
        return apps

    def _has_unknown(self, keys: set[Key]) -> bool:
        """Apps that are not installed do not count."""
        loader = self._loader
        replaced = {key for one in loader.replacements.values() for key in one.replaces}
        unknown = keys - loader.disk_migrations.keys() - replaced
        return any(app in loader.migrated_apps for app, _name in unknown)


def finish_loading(apps: Apps) -> None:
    """Check the references, set the sequences, and migrate to this release."""
    connection.check_constraints()
    with connection.cursor() as cursor:
        for sql in connection.ops.sequence_reset_sql(no_style(), list(tables_of(apps).values())):
            cursor.execute(sql)
    loader = MigrationLoader(connection)
    if loader.graph.nodes.keys() - loader.applied_migrations.keys():
        latest = _migrate(set(loader.graph.leaf_nodes()))
        emit_post_migrate_signal(0, False, connection.alias, apps=latest)


def _migrate(targets: set[Key]) -> Apps:
    def after_each(step: str, *_details: object) -> None:
        # All is one transaction, and PostgreSQL alters no table with checks still pending.
        if step == "apply_success" and connection.vendor == "postgresql":
            connection.check_constraints()

    executor = MigrationExecutor(connection, after_each)
    # Only each app's last ones: the plan for an earlier one would undo those after it.
    nodes = executor.loader.graph.node_map
    last = [
        key
        for key in sorted(targets)
        if key not in nodes or not any(child.key in targets for child in nodes[key].children)
    ]
    state = executor.migrate(last)
    state.clear_delayed_apps_cache()
    return state.apps
