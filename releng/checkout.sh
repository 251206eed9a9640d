# What ./keila and ./test share. The caller sets $root.
tools=$root/.tools
product=$tools/keila

# True if a source is newer than the installed product. A removed file shows in the time of its folder.
is_stale() {
  [ ! -e "$product/built" ] || [ -n "$(cd "$root" && find pom.xml bundles features releng targetplatform \
    \( -name target -o -name src-gen -o -name lib -o -name test -o -name examples -o -name docs -o -name __pycache__ -o -name '.*' -o -name api -o -name benchmarks \) -prune \
    -o \( -type f -o -path '*/src/*' \) -newer "$product/built" -print -quit)" ]
}

# Lets one build run at a time. The lock goes with the shell that holds it.
lock() {
  mkdir -p "$tools"
  if command -v flock >/dev/null; then
    exec 9>"$tools/lock"
    flock 9
  else
    until shlock -f "$tools/lock" -p $$; do sleep 1; done
  fi
}

# Runs a build, and copies its product to where no later build disturbs it. Drop-ins are kept.
build_and_install() {
  touch "$tools/started"
  "$@" 9>&- || return
  script=$(find "$root/releng/org.keila.product/target/products/keila" -mindepth 2 -name keila -type f | head -1)
  rm -rf "$product.new" "$product.old"
  cp -pR "${script%/*}" "$product.new" || return
  mv "$tools/started" "$product.new/built"
  if [ -d "$product" ]; then
    cp -pR "$product/dropins" "$product.new"
    mv "$product" "$product.old"
  fi
  mv "$product.new" "$product" && rm -rf "$product.old"
}
