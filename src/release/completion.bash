# Shell completion for bash and zsh. With codewright on the PATH, source this file from your profile.
eval "$(codewright completion)"
