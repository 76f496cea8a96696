# Keeps a built product in .build. Source it after environment.sh.
# Each state of the sources gets a folder of its own, so a rebuild never changes the files of a running program.

# Sets $product to the folder for the sources as they are. It goes by content, since a checkout changes file times.
locate_product() {
  local sum
  sum=$(cd "$root" && find pom.xml .mvn target-platform bundles features examples docs README.md releng/product releng/strategy-template \
    \( -name target -o -name bin -o -name '*.tests' -o -name '.polyglot.*' -o -name '.tycho*' \) -prune -o -type f -print0 |
    LC_ALL=C sort -z | xargs -0 cksum | cksum)
  product=$build_folder/product-${sum%% *}
}

# Holds the build lock until the script ends or unlock_build is called.
lock_build() {
  local waiting=
  mkdir -p "$build_folder" || fail "Cannot write to $build_folder."
  until ln -s $$ "$build_folder/lock" 2>/dev/null; do
    if ! kill -0 "$(readlink "$build_folder/lock")" 2>/dev/null; then
      rm -f "$build_folder/lock"
    elif [ -z "$waiting" ]; then
      say "Waiting for another build."
      waiting=yes
    fi
    sleep 0.2
  done
  trap 'rm -f "$build_folder/lock"' EXIT
}

unlock_build() {
  rm -f "$build_folder/lock"
  trap - EXIT
}

# assemble OS/WS/ARCH FOLDER: copies what Maven built for a platform, with its launcher, the examples and the manual.
assemble() {
  local built=$root/releng/product/target/products/tunewright/$1
  [ -d "$built" ] || fail "No product is built for $1."
  mkdir -p "$2"
  cp -R "$(find "$built" -type d -name plugins -prune)" "$root/examples" "$root/docs" "$root/README.md" "$2"
  mkdir "$2/api" "$2/strategy-template"
  cp -R "$root"/releng/strategy-template/{README.md,pom.xml,src} "$2/strategy-template"
  cp "$2"/plugins/org.tunewright.compute_*.jar "$2/api/org.tunewright.compute.jar"
  case $1 in
    win32/*) cp "$root/releng/product/root/tunewright.cmd" "$2" ;;
    *) cp "$root/releng/product/root/tunewright" "$2" ;;
  esac
}

this_platform() {
  case $(uname -sm) in
    "Linux x86_64") echo linux/gtk/x86_64 ;;
    "Darwin arm64") echo macosx/cocoa/aarch64 ;;
    *) fail "Tunewright is built for Linux on x86-64, macOS on ARM and Windows, and this is $(uname -sm)." ;;
  esac
}

# Puts what Maven has just built in its place, and drops all but the two newest products.
publish_product() {
  rm -rf "$build_folder/next"
  assemble "$(this_platform)" "$build_folder/next"
  [ -d "$product" ] || mv "$build_folder/next" "$product"
  ln -sfn "${product##*/}/api" "$build_folder/api"
  ls -dt "$build_folder"/product-* | tail -n +3 | while IFS= read -r old; do
    pgrep -f "$old/plugins" >/dev/null 2>&1 || rm -rf "$old"
  done
}

need_product() {
  locate_product
  [ -d "$product" ] && return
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
