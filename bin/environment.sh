# Sourced by bin/start and bin/test, which set $root.

find_python() {
    for candidate in ${PYTHON:-python3 python3.11 python3.12 python3.13 python}; do
        if "$candidate" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
            echo "$candidate"
            return
        fi
    done
    echo "Spanwise needs Python 3.11 or later. Install it, or set PYTHON to its path." >&2
    return 1
}

# Makes .venv, installs a requirements file if it has changed since last time, and puts .venv on PATH.
use_requirements() {
    venv=$root/.venv
    if [ ! -f "$venv/bin/pip" ] || ! "$venv/bin/python" -c '' 2>/dev/null; then
        python=$(find_python)
        "$python" -m venv --clear "$venv"
    fi
    if ! cmp -s "$root/$1" "$venv/$1"; then
        echo "Installing $1 into .venv" >&2
        "$venv/bin/python" -m pip install --quiet --disable-pip-version-check --require-hashes -r "$root/$1"
        cp "$root/$1" "$venv/$1"
    fi
    export PATH="$venv/bin:$PATH"
}
