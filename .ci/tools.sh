# Installs and starts the programs that some tests need. `run` reads this file.
# A database that cannot be installed is skipped. A missing browser is a failure, and so is a server
# that is installed and does not start.

work=$(mktemp -d)
as_postgres=(env)

# Through apt, as root or with `sudo -n`.
install_from_debian() {
  local as_root=(env)
  if [ "$(id -u)" != 0 ]; then as_root=(sudo -n env); fi
  command -v apt-get >/dev/null &&
    "${as_root[@]}" apt-get update -qq &&
    "${as_root[@]}" DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "$1" >/dev/null
}

free_port() {
  node -e 'const s = net.createServer().listen(0, "127.0.0.1", () => {
    process.stdout.write(String(s.address().port)); s.close() })'
}

install_chromium() {
  command -v chromium >/dev/null || command -v chromium-browser >/dev/null ||
    install_from_debian chromium ||
    { echo 'Chromium could not be installed, and the browser tests need it.' >&2; return 1; }
}

# Its install script downloads a binary, or else compiles one.
build_better_sqlite3() {
  (cd -P packages/rest/node_modules/better-sqlite3 &&
    { [ -f build/Release/better_sqlite3.node ] || JOBS=max npm run install; }) >"$work/sqlite.log" 2>&1 ||
    { tail "$work/sqlite.log"; echo 'better-sqlite3 could not be built, so its tests will be skipped.'; } >&2
}

find_postgres() {
  postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -1)
  [ -x "$postgres_bin/initdb" ]
}

start_postgres() {
  if ! find_postgres && ! { install_from_debian postgresql && find_postgres; }; then
    echo 'PostgreSQL could not be installed.' >&2
    return
  fi
  local port data=$work/postgres
  port=$(free_port)
  mkdir "$data"
  # It refuses to run as root.
  if [ "$(id -u)" = 0 ]; then
    as_postgres=(runuser -u postgres --)
    chmod o+x "$work"
    chown postgres "$data"
  fi
  (
    cd "$work"
    "${as_postgres[@]}" "$postgres_bin/initdb" -D "$data" -U trieway -A trust -E UTF8 --locale C.UTF-8 >/dev/null
    "${as_postgres[@]}" "$postgres_bin/pg_ctl" start -w -s -D "$data" -l "$data/log" \
      -o "-h 127.0.0.1 -p $port -k '' -F" || { cat "$data/log" >&2; exit 1; }
  )
  export DATABASE_URL=postgres://trieway@127.0.0.1:$port/postgres
}

# Into a folder of the package's name.
install_from_conda_forge() {
  command -v micromamba >/dev/null &&
    micromamba create -y -q -p "$work/$1" --override-channels -c conda-forge "$1" >/dev/null ||
    { echo "$1 could not be installed. That takes micromamba." >&2; return 1; }
}

# The tests start and stop these themselves, since they also kill Valkey and bring it back.
install_valkey_and_nginx() {
  mkdir "$work/bin"
  PATH=$work/bin:$PATH
  if install_from_conda_forge valkey-server; then ln -s "$work/valkey-server/bin/valkey-server" "$work/bin"; fi
  if install_from_conda_forge nginx; then ln -s "$work/nginx/sbin/nginx" "$work/bin"; fi
}

start_mongodb() {
  install_from_conda_forge mongodb || return 0
  local port data=$work/documents
  port=$(free_port)
  mkdir "$data"
  # With --fork, it returns once the server accepts connections, or has failed to.
  "$work/mongodb/bin/mongod" --fork --dbpath "$data" --logpath "$data/log" --bind_ip 127.0.0.1 \
    --port "$port" --nounixsocket --wiredTigerCacheSizeGB 0.25 >/dev/null || { tail "$data/log" >&2; return 1; }
  export MONGODB_URL=mongodb://127.0.0.1:$port
}

# Silent, so that the count of tests stays the last line.
stop_servers() {
  cd "$work"
  if [ -f postgres/postmaster.pid ]; then
    "${as_postgres[@]}" "$postgres_bin/pg_ctl" stop -s -m immediate -D "$work/postgres" || true
  fi
  if [ -s documents/mongod.lock ]; then
    mongodb/bin/mongod --shutdown --dbpath "$work/documents" >/dev/null || true
  fi
  rm -rf "$work"
}
trap stop_servers EXIT
