;;; What a program can ask of the Rust code that runs it.

(export define-host suspend)
