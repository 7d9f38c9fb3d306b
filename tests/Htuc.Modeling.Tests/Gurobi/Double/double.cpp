// Solving and callbacks.
#include <atomic>
#include <cmath>
#include <cstring>
#include "double.h"
#include "environment.inc"
#include "model.inc"

enum { HIGHS_LOWER, HIGHS_BASIC, HIGHS_UPPER, HIGHS_ZERO };
enum { CB_POLLING = 0, CB_MIP = 3, CB_MIP_OBJBST = 3000, CB_MIP_OBJBND };

static double clamp(double value) { return fmax(-INF, fmin(INF, value)); }

static void onHighs(int kind, const char*, void* output, int* interrupt, void* user) {
  Model* m = (Model*)user;
  int nodes;  // HiGHS limits them only while it completes a start, when its bound is not the model's.
  Highs_getIntOptionValue(m->highs, "mip_max_nodes", &nodes);
  if (m->callback) m->callback(m, output, kind == 6 && nodes > 2e9 ? CB_MIP : CB_POLLING, m->user);
  *interrupt = m->terminated;
}

static void prepare(Model* m, bool isMip) {
  auto& parameters = lastSolvesParameters = m->env.parameters;
  Highs_setDoubleOptionValue(m->highs, "time_limit", fmax(parameters["timelimit"], 1e-3));
  Highs_setDoubleOptionValue(m->highs, "mip_rel_gap", parameters["mipgap"]);
  Highs_setDoubleOptionValue(m->highs, "mip_abs_gap", parameters["mipgapabs"]);
  Highs_setStringOptionValue(m->highs, "presolve", parameters["presolve"] == 0 ? "off" : "choose");
  Highs_setStringOptionValue(m->highs, "solver", parameters["method"] == 2 ? "ipm" : "choose");
  Highs_setCallback(m->highs, onHighs, m);
  for (int kind : {1, 2, 6}) Highs_startCallback(m->highs, kind);
  Highs_zeroAllClocks(m->highs);

  Indices columns, rows;
  if (isMip) {
    Numbers values, &start = m->variables["Start"];
    for (size_t j = 0; j < start.size(); j++)
      if (start[j] != UNDEFINED) columns.push_back(j), values.push_back(start[j]);
    if (!columns.empty()) Highs_setSparseSolution(m->highs, columns.size(), columns.data(), values.data());
  } else if (m->hasBasis) {
    for (int code : m->variables["VBasis"]) columns.push_back(Indices{HIGHS_BASIC, HIGHS_LOWER, HIGHS_UPPER, HIGHS_ZERO}[-code]);
    for (int i = 0; i < m->rows(); i++)
      rows.push_back(
          m->constraints["CBasis"][i] == 0 ? HIGHS_BASIC : m->constraints["Sense"][i] == '<' ? HIGHS_UPPER : HIGHS_LOWER);
    Highs_setBasis(m->highs, columns.data(), rows.data());
  }
  m->hasBasis = m->terminated = false;
}

static int run(Model* m, bool isMip) {
  if (m->columns() == 0) {
    for (int i = 0; i < m->rows(); i++) {
      double sense = m->constraints["Sense"][i], side = m->constraints["RHS"][i];
      if ((sense != '<' && side > 0) || (sense != '>' && side < 0)) return INFEASIBLE;
    }
    return OPTIMAL;
  }
  bool hasCost = m->variables["Obj"] != Numbers(m->columns());
  switch (Highs_run(m->highs) < 0 ? 0 : Highs_getModelStatus(m->highs)) {
    case 7: return OPTIMAL;
    // Presolve's dual reductions leave it open which of the two holds.
    case 8: return isMip && hasCost && m->env.parameters["presolve"] != 0 ? INF_OR_UNBD : INFEASIBLE;
    case 9: return INF_OR_UNBD;
    case 10: return UNBOUNDED;
    case 13: return TIME_LIMIT;
    case 17: return INTERRUPTED;
    default: return NUMERIC;
  }
}

static void readResults(Model* m, bool isMip) {
  auto& results = m->results;
  Numbers x(m->columns()), reduced(x), pi(m->rows()), ray(pi);
  int solution = 0, hasRay = 0;
  Highs_getIntInfoValue(m->highs, "primal_solution_status", &solution);
  if (m->status == OPTIMAL || (isMip && solution == 2 && m->status >= TIME_LIMIT)) {
    if (!x.empty()) Highs_getSolution(m->highs, x.data(), reduced.data(), nullptr, pi.data());
    results["X"] = x;
    results["ObjVal"] = {x.empty() ? m->constant : Highs_getObjectiveValue(m->highs)};
  }
  if (double bound; isMip) {
    if (Highs_getDoubleInfoValue(m->highs, "mip_dual_bound", &bound) == 0) results["ObjBound"] = {clamp(bound)};
  } else if (m->status == OPTIMAL) {
    results["Pi"] = pi;
    results["RC"] = reduced;
    Indices columns(x.size()), rows(pi.size(), HIGHS_BASIC);
    if (!x.empty()) Highs_getBasis(m->highs, columns.data(), rows.data());
    for (int status : columns) results["VBasis"].push_back(Indices{-1, 0, -2, -3, -1}[status]);
    for (int status : rows) results["CBasis"].push_back(status == HIGHS_BASIC ? 0 : -1);
  } else if (m->status == INFEASIBLE && m->env.parameters["infunbdinfo"] == 1 && !x.empty()) {
    Highs_getDualRay(m->highs, &hasRay, ray.data());
    for (double& weight : ray) weight = -weight;
    if (hasRay) results["FarkasDual"] = ray;
  }
}

extern "C" {
int GRBoptimize(Model* m) {
  if (m->env.thread != std::this_thread::get_id()) return m->env.fail(INVALID_ARGUMENT, "Another thread's environment");
  GRBupdatemodel(m);
  if (m->env.parameters["licenseid"] == 1 && m->columns() > 10) return m->env.fail(SIZE_LIMIT, "Model too large for license");
  bool isMip = m->variables["VType"] != Numbers(m->columns(), 'C');
  m->results.clear();
  prepare(m, isMip);
  m->status = run(m, isMip);
  readResults(m, isMip);
  return 0;
}

void GRBterminate(Model* m) { m->terminated = true; }

int GRBsetcallbackfunc(Model* m, int (*cb)(Model*, void*, int, void*), void* usrdata) {
  m->callback = cb;
  m->user = usrdata;
  return 0;
}

int GRBcbget(void* cbdata, int where, int what, void* resultP) {
  if (where != CB_MIP || (what != CB_MIP_OBJBST && what != CB_MIP_OBJBND)) return INVALID_ARGUMENT;
  *(double*)resultP = clamp(*Highs_getCallbackDataOutItem(cbdata, what == CB_MIP_OBJBST ? "mip_primal_bound" : "mip_dual_bound"));
  return 0;
}
}
