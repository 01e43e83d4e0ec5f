;;; racket/stream.

(export empty-stream for*/stream for/stream gen:stream in-stream prop:stream stream stream* stream->list stream-add-between
        stream-andmap stream-append stream-cons stream-count stream-empty? stream-filter stream-first stream-fold stream-for-each
        stream-force stream-lazy stream-length stream-map stream-ormap stream-ref stream-rest stream-tail stream-take stream/c
        stream?)
