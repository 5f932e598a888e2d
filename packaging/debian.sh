# shellcheck shell=bash
# Builds the .deb. It has no install scripts: dpkg's triggers register the menu entry and the types.

: "${root:?}"
declare work app runtime version packages icons

build_deb() {
  local tree=$work/deb architecture size
  local home=$tree/opt/trophic share=$tree/usr/share
  architecture=$(dpkg --print-architecture)
  local file=$packages/trophic_${version}_$architecture.deb

  link_runtime
  mkdir -p "$home" "$tree"/{DEBIAN,usr/bin} "$share"/{applications,mime/packages,doc/trophic}
  cp -Rp "$app" "$home/app"
  cp -Rp "$runtime" "$home/runtime"
  JAVA_HOME=$home/runtime train_start_up_cache "$home/app/product" >"$work/training.log" 2>&1 ||
    die "the command line failed on the package's runtime: $(cat "$work/training.log")"

  # Relative, so that the package also runs from wherever dpkg -x unpacks it.
  ln -s ../../opt/trophic/app/trophic "$tree/usr/bin/trophic"
  cp "$root/packaging/linux/trophic.desktop" "$share/applications"
  cp "$root/packaging/linux/trophic.xml" "$share/mime/packages"
  cat "$root/THIRD-PARTY.md" "$root/LICENSE" >"$share/doc/trophic/copyright"
  for size in 256 512; do
    install -D -m 644 "$icons/frame$size.png" "$share/icons/hicolor/${size}x$size/apps/trophic.png"
  done
  {
    cat "$root/packaging/linux/control"
    printf 'Version: %s\nArchitecture: %s\nInstalled-Size: %s\n' \
      "$version" "$architecture" "$(du -sk "$tree" | cut -f1)"
  } >"$tree/DEBIAN/control"

  chmod -R go-w,a+rX "$tree"
  # The cache holds the dates of the jars, which SOURCE_DATE_EPOCH would change.
  env -u SOURCE_DATE_EPOCH dpkg-deb --root-owner-group -Zgzip -z6 --build "$tree" "$file" >/dev/null
  echo "$file"
}
