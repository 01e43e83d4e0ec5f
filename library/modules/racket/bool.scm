;;; racket/bool.

(export boolean=? false false? implies nand nor symbol=? true xor)
