;;; racket/sequence.

(export empty-sequence in-slice in-syntax sequence->list sequence-add-between sequence-andmap sequence-append sequence-count
        sequence-filter sequence-fold sequence-for-each sequence-length sequence-map sequence-ormap sequence-ref sequence-tail
        sequence/c)
