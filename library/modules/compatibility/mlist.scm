;;; compatibility/mlist, of Racket.

(export list->mlist mappend mappend! massoc massq massv mfor-each mlength mlist mlist->list mlist-ref mlist-tail mlist? mlistof
        mmap mmember mmemq mmemv mreverse mreverse!)
