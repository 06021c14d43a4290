/* Sets the static constructors of LLVM's libraries aside, for Startup.cpp to call. Those of Support
   stay, since every part of the compiler uses it. */
SECTIONS {
  .llvm_init_array (TYPE=SHT_INIT_ARRAY) : {
    llvm_constructors_begin = .;
    KEEP(*libLLVM*.a:*(EXCLUDE_FILE(*libLLVMSupport.a:*) .init_array))
    llvm_constructors_end = .;
  }
} INSERT AFTER .init_array;
