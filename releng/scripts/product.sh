# Keeps a built product in .build. Source it after environment.sh.
# Each state of the sources gets a folder of its own, so a rebuild never changes the files of a running program.

# Sets $product to the folder for the sources as they are. It goes by content, since a checkout changes file times.
locate_product() {
  local sum
  sum=$(cd "$root" && find pom.xml .mvn target-platform bundles features examples docs README.md releng/{javadoc,product} releng/strategy-template \
    \( -name target -o -name bin -o -name '*.tests' -o -name '.polyglot.*' -o -name '.tycho*' \) -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 cksum | cksum)
  product=$build_folder/product-${sum%% *}
}

# Holds the build lock until the script ends or unlock_build is called. It is a file that names its holder, and that the
# shell creates only if there is none. A symbolic link would not do: Git Bash copies in its place.
lock_build() {
  local waiting= holder
  mkdir -p "$build_folder" && [ -w "$build_folder" ] || fail "Cannot write to $build_folder."
  until (set -o noclobber && echo $$ >"$build_folder/lock.pid") 2>/dev/null; do
    holder=$(cat "$build_folder/lock.pid" 2>/dev/null) || true
    sleep 0.2
    if ! kill -0 "$holder" 2>/dev/null && [ "$holder" = "$(cat "$build_folder/lock.pid" 2>/dev/null)" ]; then
      rm -f "$build_folder/lock.pid"
    elif [ -z "$waiting" ]; then
      say "Waiting for another build."
      waiting=yes
    fi
  done
  trap 'rm -f "$build_folder/lock.pid"' EXIT
}

unlock_build() {
  rm -f "$build_folder/lock.pid"
  trap - EXIT
}

# assemble_api FOLDER: all that a plug-in compiles and is tested against, with the sources, the Javadoc and the schemas of the extension points.
assemble_api() {
  local name api=$1/api
  mkdir -p "$api/schema"
  for name in org.tunewright.{compute,formats,instruments} org.apache.commons.math3 org.eclipse.{equinox.common,equinox.registry,osgi}; do
    cp "$1/plugins/$name"_*.jar "$api/$name.jar"
  done
  for name in org.tunewright.{compute,formats,instruments}; do
    cp "$root/bundles/$name"/target/*-sources.jar "$api/$name-sources.jar"
    cp "$root/bundles/$name"/schema/*.exsd "$api/schema"
    # Eclipse looks for the sources of a plain jar in that jar, and Maven cannot attach others to one that is in no repository.
    "$JAVA_HOME/bin/jar" -uf "$api/$name.jar" -C "$root/bundles/$name/src" org
  done
  cp -R "$root/releng/javadoc/target/apidocs" "$api/javadoc"
  rm -rf "$api/javadoc/resource-files/fonts"
}

# assemble OS/WS/ARCH FOLDER: copies what Maven built for a platform, with its launcher, the examples and the manual.
assemble() {
  local unpacked built=$root/releng/product/target/products/tunewright/$1
  [ -d "$built" ] || fail "No product is built for $1."
  mkdir -p "$2"
  cp -R "$(find "$built" -type d -name plugins -prune)" "$root/examples" "$root/docs" "$root/README.md" "$2"
  # The framework can copy only a jar, and it must copy where it cannot name the installation's path.
  for unpacked in "$2"/plugins/*/; do
    [ ! -d "$unpacked" ] || { "$JAVA_HOME/bin/jar" -cMf "${unpacked%/}.jar" -C "$unpacked" . && rm -r "$unpacked"; }
  done
  mkdir "$2/strategy-template"
  cp -R "$root"/releng/strategy-template/{README.md,pom.xml,src} "$2/strategy-template"
  assemble_api "$2"
  case $1 in
    win32/*) cp "$root/releng/product/root/tunewright.cmd" "$2" ;;
    *) cp "$root/releng/product/root/tunewright" "$2" ;;
  esac
}

this_platform() {
  case $(uname -sm) in
    "Linux x86_64") echo linux/gtk/x86_64 ;;
    "Linux aarch64") echo linux/gtk/aarch64 ;;
    "Darwin arm64") echo macosx/cocoa/aarch64 ;;
    "Darwin x86_64") echo macosx/cocoa/x86_64 ;;
    MINGW*" x86_64" | MSYS*" x86_64") echo win32/win32/x86_64 ;;
    *) fail "Tunewright is built for Linux and macOS on x86-64 and ARM, and for Windows on x86-64. This is $(uname -sm)." ;;
  esac
}

# Puts what Maven has just built in its place, and drops all but the two newest products.
publish_product() {
  rm -rf "$build_folder/next"
  assemble "$(this_platform)" "$build_folder/next"
  [ -d "$product" ] || mv "$build_folder/next" "$product"
  rm -rf "$build_folder/api"
  ln -s "${product##*/}/api" "$build_folder/api"
  ls -dt "$build_folder"/product-* | tail -n +3 | while IFS= read -r old; do
    pgrep -f "$old/plugins" >/dev/null 2>&1 || rm -rf "$old"
  done
}

need_product() {
  locate_product
  [ -d "$product" ] && return
  this_platform >/dev/null
  lock_build
  if [ ! -d "$product" ]; then
    say "Building. The first build also downloads Eclipse's libraries, which takes a few minutes."
    "$root/releng/mvn" -B -f "$root" -Dwarnings.fail=false -pl '!releng/site' clean package </dev/null | tee "$build_folder/build.log" |
      awk '/^\[INFO\] Building .*\[[0-9]+\/[0-9]+\]$/ { step = $NF; sub(/^.*Building (\[[a-z]+\] )?/, ""); sub(/ [^ ]+ +[^ ]+$/, ""); print "  " step, $0; fflush() }' >&2 || {
      grep -m 20 '^\[ERROR\]' "$build_folder/build.log" >&2 || true
      fail "The build failed; see $build_folder/build.log."
    }
    publish_product
  fi
  unlock_build
}
