;;; (unshift) is every name that a file with no header sees, so it needs no list.
