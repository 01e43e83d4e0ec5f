;;; racket/match.

(export == define-match-expander define/match exn:misc:match? failure-cont match match* match*/derived match-define
        match-define-values match-equality-test match-lambda match-lambda* match-lambda** match-let match-let* match-let*-values
        match-let-values match-letrec match-letrec-values match/derived match/values struct*)
