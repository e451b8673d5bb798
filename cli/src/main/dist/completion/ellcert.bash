# Completion for bash and zsh. Source this file, or copy it to ~/.local/share/bash-completion/completions/ellcert.
eval "$(ellcert completion)"
