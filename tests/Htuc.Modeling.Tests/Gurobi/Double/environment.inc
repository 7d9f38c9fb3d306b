// Environments and parameters. LicenseID stands for the licence: -1 is none, and 1 is one for ten variables.
static std::atomic<int> liveEnvironments, liveModels;
static thread_local std::map<std::string, double> lastSolvesParameters;

// The default, the least and the greatest value.
static const std::map<std::string, std::vector<double>> knownParameters = {
    {"outputflag", {1, 0, 1}},     {"infunbdinfo", {0, 0, 1}},   {"feasibilitytol", {1e-6, 1e-9, 1e-2}},
    {"method", {-1, -1, 5}},       {"threads", {0, 0, 1024}},    {"optimalitytol", {1e-6, 1e-9, 1e-2}},
    {"presolve", {-1, -1, 2}},     {"mipgap", {1e-4, 0, INF}},   {"intfeastol", {1e-5, 1e-9, 1e-1}},
    {"timelimit", {INF, 0, INF}},  {"mipfocus", {0, 0, 3}},      {"mipgapabs", {1e-10, 0, INF}},
    {"licenseid", {0, -1, 2e9}}};

extern "C" {
int double_live_environments() { return liveEnvironments; }
int double_live_models() { return liveModels; }
double double_last_parameter(const char* name) { return lastSolvesParameters.at(name); }

int double_new_environment(Env** env) {
  *env = new Env;
  for (auto& [name, values] : knownParameters) (*env)->parameters[name] = values[0];
  liveEnvironments++;
  return 0;
}

int GRBstartenv(Env* env) {
  env->started = env->parameters["licenseid"] >= 0;
  return env->started ? 0 : env->fail(NO_LICENSE, "No Gurobi license found");
}

void GRBfreeenv(Env* env) { delete env; liveEnvironments--; }
const char* GRBgeterrormsg(Env* env) { return env->error.c_str(); }
Env* GRBgetenv(Model* model) { return &model->env; }

int GRBsetparam(Env* env, const char* paramname, const char* value) {
  std::string name = paramname;
  for (auto& letter : name) letter = tolower(letter);
  auto known = knownParameters.find(name);
  if (known == knownParameters.end()) return env->fail(UNKNOWN_PARAMETER, "Unknown parameter: '" + name + "'");
  char* end;
  double number = strtod(value, &end);
  if (*end || !(number >= known->second[1] && number <= known->second[2])) return env->fail(BAD_VALUE, "Value out of range");
  if (name == "licenseid" && env->started) return env->fail(INVALID_ARGUMENT, "The environment has started");
  env->parameters[name] = number;
  return 0;
}
}
