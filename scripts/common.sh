# Sourced by the other scripts: installs what is missing, and keeps all state under .local/.
# shellcheck shell=bash

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
LOCAL=${LEVELNET_LOCAL:-$ROOT/.local}
VENV=$LOCAL/venv
# QGIS is built against the system's Python, and crashes when another comes first.
export PATH=/usr/bin:/bin:/usr/sbin:/sbin:$PATH
unset PYTHONHOME VIRTUAL_ENV
export QT_QPA_PLATFORM=offscreen

QGIS_PACKAGES=(qgis python3-qgis qgis-providers python3-scipy python3-matplotlib python3-jinja2 python3-venv)
TEST_PACKAGES=(git xvfb xauth fonts-dejavu-core chromium poppler-utils)

as_root() {
    if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    if ! command -v apt-get >/dev/null; then
        echo "These scripts install with apt. On other systems, see docs/installing.md." >&2
        exit 1
    fi
    local package missing=()
    for package in "$@"; do
        [ "$(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null)" = installed ] || missing+=("$package")
    done
    if [ ${#missing[@]} -gt 0 ]; then
        echo "Installing ${missing[*]} (once; it can take a few minutes)" >&2
        as_root apt-get update -qq >&2 || echo "Some package lists could not be refreshed; trying anyway." >&2
        as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends \
            ${LEVELNET_SUITE:+-t "$LEVELNET_SUITE"} "${missing[@]}" >/dev/null
    fi
}

need_venv() {
    need_packages "${QGIS_PACKAGES[@]}"
    [ -x "$VENV/bin/pip" ] || /usr/bin/python3 -m venv --system-site-packages "$VENV"
}

# The tests start a server of their own, so a first installation is told to make none for the system.
need_postgis() {
    compgen -G '/usr/share/postgresql/*/extension/postgis.control' >/dev/null && return
    local setting=/etc/postgresql-common/createcluster.d/levelnet.conf
    if [ ! -d /etc/postgresql ]; then
        as_root mkdir -p "$(dirname "$setting")"
        echo 'create_main_cluster = false' | as_root tee "$setting" >/dev/null
    fi
    need_packages postgresql-postgis postgresql-postgis-scripts
    as_root rm -f "$setting"
}

need_dev_tools() {
    need_packages "${QGIS_PACKAGES[@]}" "${TEST_PACKAGES[@]}"
    need_postgis
    need_venv
    if ! cmp -s "$ROOT/requirements-dev.txt" "$VENV/requirements-dev.txt"; then
        "$VENV/bin/python" -m pip install --quiet -r "$ROOT/requirements-dev.txt"
        cp "$ROOT/requirements-dev.txt" "$VENV/"
    fi
}

# A QGIS profile of its own, with this checkout enabled, leaves the user's profile alone.
need_profile() {
    need_venv
    export QGIS_CUSTOM_CONFIG_PATH=$LOCAL/qgis
    export XDG_RUNTIME_DIR=${XDG_RUNTIME_DIR:-$LOCAL/runtime}
    local plugins=$QGIS_CUSTOM_CONFIG_PATH/profiles/default/python/plugins
    mkdir -p "$plugins/levelnet"
    mkdir -p -m 700 "$LOCAL/runtime"
    # A link to the checkout itself would make a loop, since the profile lies inside it.
    ln -sfn -t "$plugins/levelnet" "$ROOT"/{__init__.py,metadata.txt,icons,levelnet_plugin,processing_algs}
    # Debian 12's qgis_process is a wrapper that passes an option which the program rejects.
    QGIS_PROCESS=$(command -v qgis_process.bin || command -v qgis_process)
    if ! grep -qs '^levelnet=true' "$QGIS_CUSTOM_CONFIG_PATH"/profiles/default/QGIS/QGIS*.ini; then
        "$QGIS_PROCESS" plugins enable levelnet >"$LOCAL/enable.log" 2>&1 || { cat "$LOCAL/enable.log" >&2; exit 1; }
    fi
}
