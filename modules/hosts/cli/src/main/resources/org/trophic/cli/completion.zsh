#compdef trophic
# Completion of trophic for zsh, after compinit: source <(trophic completion zsh)
_trophic() {
  local -a typed found
  typed=("${(@Q)words[1,CURRENT]}")
  typed=("${(@)typed/#\~\//$HOME/}")
  found=(${(f)"$("$typed[1]" complete -- "${(@)typed[2,-1]}" 2>/dev/null </dev/null)"})
  (( ${found[(I):files]} )) && _files
  compadd -Q -S '' -- ${(M)found:#*=}
  compadd -- ${found:#(*=|:files)}
  (( compstate[nmatches] ))
}
compdef _trophic trophic
