# Completion of trophic for bash: source <(trophic completion bash)
_trophic() {
  local line=${COMP_LINE:0:COMP_POINT} words candidate
  # COMP_WORDS is also cut at "=" and ":", so the line is cut anew. With no -r, "\ " stays in its word.
  # shellcheck disable=SC2162
  read -a words <<<"$line"
  [[ $line == *[[:space:]] && $line != *\\? ]] && words+=("")
  words=("${words[@]/#\~\//$HOME/}")
  local typed=${words[${#words[@]} - 1]}
  # What readline will replace is only the end of that word.
  local kept=${typed%"$2"}
  COMPREPLY=()
  while IFS= read -r candidate; do
    if [[ $candidate == :files ]]; then
      compopt -o filenames 2>/dev/null
      while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done < <(compgen -f -- "$2")
    else
      [[ $candidate == *= ]] && compopt -o nospace 2>/dev/null
      COMPREPLY+=("${candidate#"$kept"}")
    fi
  done < <("${words[0]}" complete -- "${words[@]:1}" 2>/dev/null </dev/null)
}
complete -F _trophic trophic ./trophic
