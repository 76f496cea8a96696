# Finds or installs what the other scripts need. Source it with $root set to the checkout.

build_folder=$root/.build

say() { printf 'tunewright: %s\n' "$*" >&2; }

fail() {
  say "$*"
  exit 1
}

# install_packages WHAT PACKAGE...: installs on Debian and Ubuntu; elsewhere it names what is missing and stops.
install_packages() {
  local what=$1 as_root=()
  shift
  command -v apt-get >/dev/null || fail "$what is missing. Install it (on Debian: $*) and try again."
  if [ "$(id -u)" != 0 ]; then
    command -v sudo >/dev/null || fail "$what is missing. As root, run: apt-get install $*"
    as_root=(sudo)
  fi
  say "$what is missing; installing $* with apt-get."
  "${as_root[@]}" apt-get update -qq >&2 || say "The package lists could not be updated; trying the old ones."
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >&2 ||
    fail "Could not install $*."
}

# need_command COMMAND PACKAGE
need_command() {
  command -v "$1" >/dev/null || install_packages "$1" "$2"
}

need_gtk() {
  [ "$(uname)" = Linux ] || return 0
  case $(PATH=$PATH:/sbin:/usr/sbin ldconfig -p 2>/dev/null) in
    *libgtk-3.so.0*) ;;
    *) install_packages "GTK 3" libgtk-3-0 ;;
  esac
  [ -n "$(fc-list 2>/dev/null)" ] || install_packages "A font" fontconfig fonts-dejavu-core
}

need_virtual_display() {
  need_gtk
  need_command xvfb-run xvfb
  need_command xauth xauth
  need_command openbox openbox
}

# Reads the release file, because starting a JVM to ask would slow every command down.
is_suitable_jdk() {
  local line
  [ -x "$1/bin/javac" ] && [ -r "$1/release" ] || return 1
  while IFS= read -r line; do
    if [[ $line =~ ^JAVA_VERSION=\"([0-9]+) ]]; then
      [ "${BASH_REMATCH[1]}" -ge 21 ]
      return
    fi
  done <"$1/release"
  return 1
}

search_jdk() {
  local home on_path
  on_path=$(readlink -f "$(command -v javac)" 2>/dev/null) || true
  for home in "${JAVA_HOME:-}" "${on_path%/bin/javac}" /usr/lib/jvm/* /usr/java/* /opt/java/* /opt/*jdk* \
    "${HOME:-}"/.sdkman/candidates/java/* "${HOME:-}"/.jdks/* /Library/Java/JavaVirtualMachines/*/Contents/Home \
    /opt/homebrew/opt/openjdk*/libexec/openjdk.jdk/Contents/Home; do
    if is_suitable_jdk "$home"; then
      export JAVA_HOME=$home
      return 0
    fi
  done
  return 1
}

# Sets JAVA_HOME to a JDK of version 21 or newer.
need_jdk() {
  search_jdk && return
  install_packages "A JDK of version 21 or newer" openjdk-21-jdk
  search_jdk || fail "No JDK of version 21 or newer was found. Install one and set JAVA_HOME."
}
