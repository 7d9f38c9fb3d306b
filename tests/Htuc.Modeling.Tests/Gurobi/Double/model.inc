// Edits and attributes. An edit waits for an update, may name only what was there at the last one, and costs the solution.
using Numbers = std::vector<double>;
using Indices = std::vector<int>;

template <class T> static std::vector<T> copyOf(const T* values, int count, T missing = 0) {
  return values ? std::vector<T>(values, values + count) : std::vector<T>(count, missing);
}

static int checkIndices(Model* m, int count, const int* indices, int limit) {
  for (int k = 0; k < count; k++)
    if (indices[k] < 0 || indices[k] >= limit) return m->env.fail(BAD_INDEX, "Index out of range");
  return 0;
}

static bool isGurobis(const Numbers& bounds) {
  for (double bound : bounds) if (!(fabs(bound) <= INF)) return false;
  return true;
}

static void erase(std::map<std::string, Numbers>& attributes, const Indices& rising) {
  for (auto& [name, values] : attributes)
    for (int k = rising.size() - 1; k >= 0; k--) values.erase(values.begin() + rising[k]);
}

template <class T> static int setList(Model* m, std::string name, const char* allowed, int len, int* ind, T* newvalues) {
  if (!strstr(allowed, (" " + name + " ").c_str())) return m->env.fail(UNKNOWN_ATTRIBUTE, "Unknown attribute " + name);
  auto& target = m->variables.count(name) ? m->variables[name] : m->constraints[name];
  if (int error = checkIndices(m, len, ind, target.size())) return error;
  Indices places(ind, ind + len);
  Numbers values(newvalues, newvalues + len);
  if (name != "Start" && !isGurobis(values)) return m->env.fail(INVALID_ARGUMENT, "Not a finite number");
  auto change = [=, &target] { for (int k = 0; k < len; k++) target[places[k]] = values[k]; };
  if (name != "VBasis" && name != "CBasis") return m->edit(change), 0;

  // A basis is dropped if edits are pending, or follow.
  for (double value : values)
    if (value > 0 || value < (name == "CBasis" ? -1 : -3)) return m->env.fail(INVALID_ARGUMENT, "Invalid basis status");
  change();
  m->hasBasis = m->pending.empty();
  return 0;
}

template <class T> static int getArray(Model* m, std::string name, int first, int len, T* values) {
  auto& source = name == "Obj" ? m->variables : m->results;
  if (!source.count(name)) return m->env.fail(NO_DATA, "Unable to retrieve attribute '" + name + "'");
  if (first < 0 || first + len > (int)source[name].size()) return m->env.fail(BAD_INDEX, "Index out of range");
  for (int k = 0; k < len; k++) values[k] = source[name][first + k];
  return 0;
}

extern "C" {
int GRBnewmodel(Env* env, Model** modelP, const char*, int numvars, double*, double*, double*, char*, char**) {
  if (!env->started || numvars != 0 || env->thread != std::this_thread::get_id())
    return env->fail(INVALID_ARGUMENT, "The environment has not started, or belongs to another thread");
  Model* m = *modelP = new Model{*env, Highs_create()};
  for (auto name : {"LB", "UB", "Obj", "VType", "Start", "VBasis"}) m->variables[name];
  for (auto name : {"RHS", "Sense", "CBasis"}) m->constraints[name];
  Highs_setBoolOptionValue(m->highs, "output_flag", 0);
  Highs_setIntOptionValue(m->highs, "threads", 1);
  liveModels++;
  return 0;
}

int GRBfreemodel(Model* m) { Highs_destroy(m->highs); delete m; liveModels--; return 0; }

int GRBaddvars(Model* m, int numvars, int numnz, int* vbeg, int* vind, double* vval, double* obj, double* lb, double* ub,
               char* vtype, char**) {
  if (int error = checkIndices(m, numnz, vind, m->rows())) return error;
  auto starts = copyOf(vbeg, numvars), indices = copyOf(vind, numnz);
  auto values = copyOf(vval, numnz), costs = copyOf(obj, numvars), lower = copyOf(lb, numvars), upper = copyOf(ub, numvars, INF);
  auto types = copyOf(vtype, numvars, 'C');
  if (!isGurobis(lower) || !isGurobis(upper)) return m->env.fail(INVALID_ARGUMENT, "Not a finite number");
  m->edit([=] {
    Highs_addCols(
        m->highs, numvars, costs.data(), lower.data(), upper.data(), numnz, starts.data(), indices.data(), values.data());
    for (int k = 0; k < numvars; k++) {
      std::map<std::string, double> added = {{"LB", lower[k]}, {"UB", upper[k]}, {"Obj", costs[k]}, {"VType", types[k]},
                                             {"Start", UNDEFINED}, {"VBasis", -1}};
      for (auto& [name, value] : added) m->variables[name].push_back(value);
    }
  });
  return 0;
}

int GRBaddconstrs(Model* m, int numconstrs, int numnz, int* cbeg, int* cind, double* cval, char* sense, double* rhs, char**) {
  if (int error = checkIndices(m, numnz, cind, m->columns())) return error;
  if (!sense) return m->env.fail(NULL_ARGUMENT, "No senses");
  auto starts = copyOf(cbeg, numconstrs), indices = copyOf(cind, numnz);
  auto values = copyOf(cval, numnz), sides = copyOf(rhs, numconstrs);
  auto senses = copyOf(sense, numconstrs);
  if (!isGurobis(sides)) return m->env.fail(INVALID_ARGUMENT, "Not a finite number");
  m->edit([=] {
    Numbers zeros(numconstrs);
    Highs_addRows(m->highs, numconstrs, zeros.data(), zeros.data(), numnz, starts.data(), indices.data(), values.data());
    for (int k = 0; k < numconstrs; k++) {
      m->constraints["RHS"].push_back(sides[k]);
      m->constraints["Sense"].push_back(senses[k]);
      m->constraints["CBasis"].push_back(0);
    }
  });
  return 0;
}

int GRBdelconstrs(Model* m, int len, int* ind) {
  if (int error = checkIndices(m, len, ind, m->rows())) return error;
  m->edit([=, set = copyOf(ind, len)] { Highs_deleteRowsBySet(m->highs, len, set.data()); erase(m->constraints, set); });
  return 0;
}

int GRBdelvars(Model* m, int len, int* ind) {
  if (int error = checkIndices(m, len, ind, m->columns())) return error;
  m->edit([=, set = copyOf(ind, len)] { Highs_deleteColsBySet(m->highs, len, set.data()); erase(m->variables, set); });
  return 0;
}

int GRBsetdblattr(Model* m, const char* attrname, double newvalue) {
  if (strcmp(attrname, "ObjCon")) return m->env.fail(UNKNOWN_ATTRIBUTE, "Unknown attribute");
  m->edit([=] { m->constant = newvalue; });
  return 0;
}

int GRBsetdblattrlist(Model* m, const char* attrname, int len, int* ind, double* newvalues) {
  return setList(m, attrname, " LB UB Obj RHS Start ", len, ind, newvalues);
}
int GRBsetintattrlist(Model* m, const char* attrname, int len, int* ind, int* newvalues) {
  return setList(m, attrname, " VBasis CBasis ", len, ind, newvalues);
}
int GRBsetcharattrlist(Model* m, const char* attrname, int len, int* ind, char* newvalues) {
  return setList(m, attrname, " VType Sense ", len, ind, newvalues);
}
int GRBgetdblattrarray(Model* m, const char* attrname, int first, int len, double* values) {
  return getArray(m, attrname, first, len, values);
}
int GRBgetintattrarray(Model* m, const char* attrname, int first, int len, int* values) {
  return getArray(m, attrname, first, len, values);
}
int GRBgetdblattr(Model* m, const char* attrname, double* valueP) { return getArray(m, attrname, 0, 1, valueP); }

int GRBgetintattr(Model* m, const char* attrname, int* valueP) {
  if (!strcmp(attrname, "Status")) return *valueP = m->status, 0;
  if (!strcmp(attrname, "SolCount")) return *valueP = m->results.count("X"), 0;
  return m->env.fail(UNKNOWN_ATTRIBUTE, "Unknown attribute");
}

int GRBupdatemodel(Model* m) {
  if (m->pending.empty()) return 0;
  for (auto& change : m->pending) change();
  m->pending.clear();
  m->results.clear();
  m->status = LOADED;
  Highs_changeObjectiveOffset(m->highs, m->constant);
  if (int last = m->columns() - 1; last >= 0) {
    Indices types;
    for (double type : m->variables["VType"]) types.push_back(type != 'C');
    Highs_changeColsBoundsByRange(m->highs, 0, last, m->variables["LB"].data(), m->variables["UB"].data());
    Highs_changeColsCostByRange(m->highs, 0, last, m->variables["Obj"].data());
    Highs_changeColsIntegralityByRange(m->highs, 0, last, types.data());
  }
  Indices all;
  Numbers lower, upper, &senses = m->constraints["Sense"], &sides = m->constraints["RHS"];
  for (size_t i = 0; i < sides.size(); i++) {
    all.push_back(i);
    lower.push_back(senses[i] == '<' ? -INF : sides[i]);
    upper.push_back(senses[i] == '>' ? INF : sides[i]);
  }
  Highs_changeRowsBoundsBySet(m->highs, all.size(), all.data(), lower.data(), upper.data());
  return 0;
}

int GRBreset(Model* m, int) {
  Highs_clearSolver(m->highs);
  m->results.clear();
  m->status = LOADED;
  m->hasBasis = false;
  return 0;
}

int GRBwrite(Model* m, const char* filename) {
  GRBupdatemodel(m);
  return Highs_writeModel(m->highs, filename) < 0 ? m->env.fail(FILE_WRITE, "Unable to write to file") : 0;
}
}
