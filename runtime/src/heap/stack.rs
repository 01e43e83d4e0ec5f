//! How much of the native stack there is, which the standard library does not say.

/// The bytes of this thread's stack that lie beyond the caller, if the system tells.
#[cfg(target_os = "linux")]
pub fn stack_left() -> Option<usize> {
    /// As large, and as aligned, as a `pthread_attr_t` is anywhere.
    #[repr(C, align(16))]
    struct Attributes([u8; 256]);

    unsafe extern "C" {
        fn pthread_self() -> usize;
        fn pthread_getattr_np(thread: usize, attributes: *mut Attributes) -> i32;
        fn pthread_attr_getstack(attributes: *const Attributes, lowest: *mut usize, size: *mut usize) -> i32;
        fn pthread_attr_destroy(attributes: *mut Attributes) -> i32;
    }

    let (mut attributes, mut lowest, mut size) = (Attributes([0; 256]), 0, 0);
    // SAFETY: each pointer is to a local with room for what is written, and the attributes are used only
    // between the calls that make and destroy them.
    unsafe {
        if pthread_getattr_np(pthread_self(), &mut attributes) == 0 {
            pthread_attr_getstack(&attributes, &mut lowest, &mut size);
            pthread_attr_destroy(&mut attributes);
        }
    }
    // The caller may be on a stack that the system knows nothing of.
    (&raw const attributes as usize).checked_sub(lowest).filter(|&left| left <= size)
}

#[cfg(not(target_os = "linux"))]
pub fn stack_left() -> Option<usize> {
    None
}
