"""Asks a PostgreSQL server what an address means, for one table has many spellings."""

from __future__ import annotations

import json
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

from qgis.core import QgsDataSourceUri, QgsProviderRegistry

from ...solver.errors import LevelNetError
from ...translation import tr
from .. import compat
from .storage import Storage

LONGEST_NAME = 63  # in bytes; the server cuts longer ones

# Rights count where they differ from those that a new table would get.
_DEPENDENTS = """
WITH t AS (SELECT oid AS id, * FROM pg_class WHERE oid = to_regclass({table})),
has AS (
    SELECT grantee, privilege_type, is_grantable FROM t, aclexplode(relacl) WHERE grantee <> relowner
), gets AS (
    SELECT grantee, privilege_type, is_grantable FROM t, pg_default_acl, aclexplode(defaclacl)
    WHERE defaclrole = relowner AND defaclobjtype = 'r' AND defaclnamespace IN (0, relnamespace)
    AND grantee <> relowner
)
SELECT 'kind', '' FROM t WHERE relkind <> 'r'
UNION SELECT 'parent', inhparent::regclass::text FROM t JOIN pg_inherits ON inhrelid = id
UNION SELECT 'security', '' FROM t WHERE relrowsecurity OR relforcerowsecurity
UNION SELECT 'owner', pg_get_userbyid(relowner)::text FROM t WHERE pg_get_userbyid(relowner) <> current_user
UNION SELECT 'comment', '' FROM t WHERE obj_description(id, 'pg_class') <> ''
UNION SELECT 'settings', '' FROM t WHERE reloptions IS NOT NULL OR relreplident <> 'd'
UNION SELECT 'rights', CASE grantee WHEN 0 THEN 'PUBLIC' ELSE pg_get_userbyid(grantee)::text END FROM (
    SELECT grantee FROM ((TABLE has EXCEPT TABLE gets) UNION (TABLE gets EXCEPT TABLE has)) AS differing
    UNION SELECT grantee FROM t JOIN pg_attribute ON attrelid = id, aclexplode(attacl)
) AS grantees
UNION SELECT 'object', coalesce(
    (SELECT pg_describe_object('pg_class'::regclass, ev_class, 0) FROM pg_rewrite r
     WHERE classid = 'pg_rewrite'::regclass AND r.oid = objid AND ev_class <> id),
    pg_describe_object(classid, objid, 0)
) FROM t JOIN pg_depend ON refclassid = 'pg_class'::regclass AND refobjid = id
WHERE deptype IN ('n', 'a') AND classid <> 'pg_attrdef'::regclass AND (classid, objid) NOT IN (
    SELECT 'pg_constraint'::regclass, oid FROM pg_constraint WHERE conrelid = id AND contype IN ('p', 'n')
    UNION SELECT 'pg_class'::regclass, c.oid FROM pg_class c LEFT JOIN pg_am a ON a.oid = c.relam
    LEFT JOIN pg_index ON indexrelid = c.oid
    WHERE c.relkind = 'S' OR (amname = 'gist' AND indnatts = 1 AND indexprs IS NULL AND indpred IS NULL)
)
"""


def quoted(*names: str) -> str:
    return ".".join('"{}"'.format(name.replace('"', '""')) for name in names)


def literal(text: str) -> str:
    return "E'{}'".format(text.replace("\\", "\\\\").replace("'", "''"))


def cut(name: str, most: int = LONGEST_NAME) -> str:
    return name.encode()[:most].decode(errors="ignore")


class Database:
    def __init__(self, uri: str) -> None:
        self._uri = QgsDataSourceUri(uri)
        metadata = QgsProviderRegistry.instance().providerMetadata("postgres")
        self._connection = metadata.createConnection(self._uri.connectionInfo(False), {})
        self.role = str(self._uri.param("session_role"))
        # The moment at which a server started is the same by every host name, socket and service.
        ((started, name, self._first_schema),) = self.ask(
            "SELECT extract(epoch FROM pg_postmaster_start_time())::text, "
            "current_database()::text, coalesce(current_schema(), 'public')::text"
        )
        self.identity = f"{started} {name}"

    def ask(self, query: str, *, as_login: bool = False) -> list[list[Any]]:
        """Under the address's role, if it has one. Several statements in one query are one transaction."""
        if self.role and not as_login:
            query = f"SET LOCAL ROLE {quoted(self.role)}; {query}"
        try:
            return list(self._connection.executeSql(query))
        except compat.SQL_ERRORS as error:
            # QGIS puts the whole query before the server's reason.
            reason = str(error).rpartition("ERROR:")[2].rstrip("]")
            raise LevelNetError(" ".join(QgsDataSourceUri.removePassword(reason).split())) from None

    def target(self) -> tuple[str, str]:
        """The schema and the table that writing to the address would make or replace."""
        table = cut(self._uri.table())
        if self._uri.schema():
            return self._uri.schema(), table
        schemas = "SELECT nspname::text FROM pg_class JOIN pg_namespace n ON n.oid = relnamespace"
        found = self.ask(f"{schemas} WHERE pg_class.oid = to_regclass({literal(quoted(table))})")
        return found[0][0] if found else self._first_schema, table

    def storage(self, schema: str, table: str) -> Storage:
        return Storage(None, quoted(schema, table), self.identity)

    def dependents(self) -> list[str]:
        """What the table at the address carries beyond its rows, its key and a spatial index."""
        rows = self.ask(_DEPENDENTS.format(table=literal(quoted(*self.target()))))
        named = {
            "kind": tr("its definition as a partitioned table, foreign table or view"),
            "parent": tr("its place in the table {name}"),
            "security": tr("row security"),
            "owner": tr("its ownership by {name}"),
            "rights": tr("the rights of {name}"),
            "comment": tr("its comment"),
            "settings": tr("its storage or replication settings"),
        }
        return [named.get(kind, "{name}").format(name=name) for kind, name in sorted(map(tuple, rows))]

    def storages_read(self) -> list[Storage]:
        """The table at the address, and those behind it if it is a view or a query."""
        is_query = self._uri.table().startswith("(")
        source = self._uri.table() if is_query else quoted(*self.target())
        query, tables = f"SELECT * FROM {source} AS source", []  # nosec B608
        # A table that is missing, or that this user may not read, has no plan.
        with suppress(LevelNetError):
            ((plan,),) = self.ask(f"EXPLAIN (VERBOSE, FORMAT JSON) {query}")
            tables = list(_relations(json.loads(plan) if isinstance(plan, str) else plan))
        return [self.storage(*table) for table in ([] if is_query else [self.target()]) + tables]


def _relations(plan: Any) -> Iterator[tuple[str, str]]:
    if isinstance(plan, dict):
        if "Relation Name" in plan:
            yield plan["Schema"], plan["Relation Name"]
        plan = list(plan.values())
    if isinstance(plan, list):
        for part in plan:
            yield from _relations(part)
