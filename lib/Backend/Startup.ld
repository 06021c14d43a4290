/* Sets the static constructors of LLVM's libraries aside, for Startup.cpp to call. Those of Support
   stay, since every part of the compiler uses it. The first pattern that matches takes a section. */
SECTIONS {
  .llvm_init_array (TYPE=SHT_INIT_ARRAY) : {
    other_constructors_begin = .;
    KEEP(*libLLVMAArch64*.a:*(.init_array))
    KEEP(*libLLVMWebAssembly*.a:*(.init_array))
    other_constructors_end = .;
    llvm_constructors_begin = .;
    KEEP(*libLLVM*.a:*(EXCLUDE_FILE(*libLLVMSupport.a:*) .init_array))
    llvm_constructors_end = .;
  }
} INSERT AFTER .init_array;
