// A stand-in for Gurobi's C library, for tests alone. It keeps the conventions of Gurobi's reference manual, and HiGHS does
// the solving. Where Gurobi is lenient it is strict, so that the binding relies on as little as it can.
#pragma once
#include <functional>
#include <map>
#include <string>
#include <thread>
#include <vector>

enum { NULL_ARGUMENT = 10002, INVALID_ARGUMENT, UNKNOWN_ATTRIBUTE, NO_DATA, BAD_INDEX, UNKNOWN_PARAMETER, BAD_VALUE,
       NO_LICENSE, SIZE_LIMIT, FILE_WRITE = 10013 };
enum { LOADED = 1, OPTIMAL, INFEASIBLE, INF_OR_UNBD, UNBOUNDED, TIME_LIMIT = 9, INTERRUPTED = 11, NUMERIC };
const double INF = 1e100, UNDEFINED = 1e101;

struct Env {
  std::map<std::string, double> parameters;
  std::string error;
  std::thread::id thread = std::this_thread::get_id();
  bool started = false;
  int fail(int code, const std::string& text) { error = text; return code; }
};

struct Model {
  Env env;
  void* highs;
  // By attribute name, as of the last update. Ints and characters are kept as doubles too.
  std::map<std::string, std::vector<double>> variables, constraints, results;
  std::vector<std::function<void()>> pending;
  bool hasBasis = false, terminated = false;
  double constant = 0;
  int status = LOADED;
  int (*callback)(Model*, void*, int, void*) = nullptr;
  void* user = nullptr;
  int columns() { return variables["LB"].size(); }
  int rows() { return constraints["RHS"].size(); }
  void edit(std::function<void()> change) { pending.push_back(change); hasBasis = false; }
};

extern "C" {
int GRBupdatemodel(Model*);
void* Highs_create();
void Highs_destroy(void*);
int Highs_run(void*);
int Highs_clearSolver(void*);
int Highs_zeroAllClocks(void*);
int Highs_getModelStatus(void*);
double Highs_getObjectiveValue(void*);
int Highs_addCols(void*, int, const double*, const double*, const double*, int, const int*, const int*, const double*);
int Highs_addRows(void*, int, const double*, const double*, int, const int*, const int*, const double*);
int Highs_deleteRowsBySet(void*, int, const int*);
int Highs_deleteColsBySet(void*, int, const int*);
int Highs_changeColsBoundsByRange(void*, int, int, const double*, const double*);
int Highs_changeRowsBoundsBySet(void*, int, const int*, const double*, const double*);
int Highs_changeColsCostByRange(void*, int, int, const double*);
int Highs_changeColsIntegralityByRange(void*, int, int, const int*);
int Highs_changeObjectiveOffset(void*, double);
int Highs_setSparseSolution(void*, int, const int*, const double*);
int Highs_getSolution(void*, double*, double*, double*, double*);
int Highs_getDualRay(void*, int*, double*);
int Highs_getBasis(void*, int*, int*);
int Highs_setBasis(void*, const int*, const int*);
int Highs_setBoolOptionValue(void*, const char*, int);
int Highs_setIntOptionValue(void*, const char*, int);
int Highs_getIntOptionValue(void*, const char*, int*);
int Highs_setDoubleOptionValue(void*, const char*, double);
int Highs_setStringOptionValue(void*, const char*, const char*);
int Highs_getIntInfoValue(void*, const char*, int*);
int Highs_getDoubleInfoValue(void*, const char*, double*);
int Highs_writeModel(void*, const char*);
int Highs_setCallback(void*, void (*)(int, const char*, void*, int*, void*), void*);
int Highs_startCallback(void*, int);
double* Highs_getCallbackDataOutItem(void*, const char*);
}
