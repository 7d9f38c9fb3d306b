/* What differs between versions: 11 has only GRBemptyenv, and 12.0.0 only GRBemptyenvinternal. */
int double_new_environment(void** env);

void GRBversion(int* major, int* minor, int* technical) { *major = MAJOR; *minor = 0; *technical = 0; }

#if MAJOR < 12
int GRBemptyenv(void** env) { return double_new_environment(env); }
#else
int GRBemptyenvinternal(void** env, int major, int minor, int technical) {
  return major == MAJOR && minor == 0 && technical == 0 ? double_new_environment(env) : 10003;
}
#endif
