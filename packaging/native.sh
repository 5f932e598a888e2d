# shellcheck shell=bash
# Builds an application with jpackage: an .msi, a .dmg, or a folder for any system.

: "${root:?}"
declare work app runtime version packages system

icons=$root/branding/src/main/nbm-branding/core/core.jar/org/netbeans/core/startup

bytes() { printf '%b' "$(printf '\\x%02x' "$@")"; }
big_endian() { bytes $(($1 >> 24)) $(($1 >> 16 & 255)) $(($1 >> 8 & 255)) $(($1 & 255)); }
little_endian() { bytes $(($1 & 255)) $(($1 >> 8 & 255)) $(($1 >> 16 & 255)) $(($1 >> 24)); }

# The icon formats of Windows and macOS can each hold a PNG behind a short header.
windows_icon() {
  bytes 0 0 1 0 1 0 0 0 0 0 1 0 32 0
  little_endian "$(wc -c <"$icons/frame256.png")"
  little_endian 22
  cat "$icons/frame256.png"
}

macos_icon() {
  local length
  length=$(wc -c <"$icons/frame512.png")
  printf icns && big_endian $((length + 16))
  printf ic09 && big_endian $((length + 8))
  cat "$icons/frame512.png"
}

run_jpackage() {
  local icon option options=() number=$version
  case $system in
    windows) icon=$work/trophic.ico && windows_icon >"$icon" ;;
    macos) icon=$work/trophic.icns && macos_icon >"$icon" ;;
    *) icon=$icons/frame256.png ;;
  esac
  # On macOS a version may not start with 0, so there 0.1.0 is 1.0.1.
  if [[ $system == macos && $version == 0.* ]]; then number=1.${version%.*}; fi
  while IFS= read -r option; do
    options+=(--java-options "$option")
  done <"$app/lib/trophic-workbench.options"
  # jpackage puts every jar on the class path, and the platform must load its modules itself.
  options+=(--java-options "-Djava.class.path=\$APPDIR/lib/trophic-workbench.jar")

  link_runtime
  "$JAVA_HOME/bin/jpackage" --name Trophic --app-version "$number" --vendor 'The Trophic project' \
    --description 'Dynamics of population models' --icon "$icon" --runtime-image "$runtime" \
    --input "$app" --main-jar lib/trophic-workbench.jar \
    --main-class org.trophic.launcher.Workbench "${options[@]}" "$@" >&2
}

build_image() {
  run_jpackage --type app-image --dest "$work/image"
  zip_folder "$work"/image/Trophic* "$packages/trophic-$version-$system-$(uname -m).zip"
}

# build_installer msi|dmg
build_installer() {
  local types file options=(--type "$1")
  file=$packages/trophic-$version-$system-$(uname -m).$1
  for types in "$root"/packaging/types/*.properties; do
    options+=(--file-associations "$types")
  done
  if [[ $1 == msi ]]; then
    options+=(--win-menu --win-menu-group Trophic --win-per-user-install --win-dir-chooser)
  else
    options+=(--mac-package-identifier org.trophic.workbench)
  fi
  run_jpackage "${options[@]}" --dest "$work/installer"
  mv "$work"/installer/*."$1" "$file"
  echo "$file"
}
