// The Node-API module. `variants` names the instruction sets of this processor, and `bind(bytes, variant)` gives the
// `functions` of one, which take addresses as offsets from the start of `bytes`, as WebAssembly does, and `locate`.
#define NAPI_VERSION 8
#include <node_api.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "kernels.h"

/** One result of `bind`. It belongs to one thread, and lasts as long. */
typedef struct Binding {
  double *work;
  struct Function {
    const Kernel *kernel;
    size_t arity;
    char *memory;
    double *work;
  } functions[];
} Binding;

static napi_value fail(napi_env env, const char *message) {
  napi_throw_error(env, NULL, message);
  return NULL;
}

static napi_value call_kernel(napi_env env, napi_callback_info call) {
  napi_value values[MOST_ARGUMENTS], result = NULL;
  Argument arguments[MOST_ARGUMENTS];
  size_t count = MOST_ARGUMENTS;
  struct Function *function;
  napi_get_cb_info(env, call, &count, values, NULL, (void **)&function);
  for (size_t i = 0; i < function->arity; i++) {
    const char type = function->kernel->types[i];
    double number;
    if (napi_get_value_double(env, values[i], &number) != napi_ok) return fail(env, "a kernel takes only numbers");
    if (type == 'r') arguments[i].real = number;
    else if (!(number > -0x1p53 && number < 0x1p53)) return fail(env, "a kernel's count or address is out of range");
    else if (type == 'i') arguments[i].index = (Index)number;
    else arguments[i].address = (void *)((uintptr_t)function->memory + (uintptr_t)(Index)number);
  }
  napi_create_double(env, function->kernel->run(arguments, function->work), &result);
  return result;
}

/** Where any Float64Array lies, as an address that the kernels take. */
static napi_value locate(napi_env env, napi_callback_info call) {
  napi_value array, result = NULL;
  napi_typedarray_type type;
  size_t count = 1;
  void *memory, *start;
  napi_get_cb_info(env, call, &count, &array, NULL, &memory);
  if (napi_get_typedarray_info(env, array, &type, NULL, &start, NULL, NULL) != napi_ok || type != napi_float64_array) {
    return fail(env, "locate takes a Float64Array");
  }
  napi_create_double(env, (double)((intptr_t)start - (intptr_t)memory), &result);
  return result;
}

static bool add_function(napi_env env, napi_value object, const char *name, napi_callback callback, void *data) {
  napi_value function;
  return napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, data, &function) == napi_ok &&
         napi_set_named_property(env, object, name, function) == napi_ok;
}

static void free_binding(void *binding) {
  free(((Binding *)binding)->work);
  free(binding);
}

static const Kernel *kernels_named(napi_env env, napi_value value) {
  Variant variants[MOST_VARIANTS];
  char name[16];
  if (napi_get_value_string_utf8(env, value, name, sizeof name, NULL) != napi_ok) return NULL;
  for (int i = find_variants(variants) - 1; i >= 0; i--) {
    if (strcmp(variants[i].name, name) == 0) return variants[i].kernels;
  }
  return NULL;
}

static napi_value bind_kernels(napi_env env, napi_callback_info call) {
  napi_value values[2], functions, bound;
  size_t count = 2, total = 0;
  void *memory, *work;
  napi_get_cb_info(env, call, &count, values, NULL, NULL);
  // A shared memory grows where it lies, so its start holds for good.
  if (napi_get_typedarray_info(env, values[0], NULL, NULL, &memory, NULL, NULL) != napi_ok) {
    return fail(env, "bind needs a view of the memory");
  }
  const Kernel *kernels = kernels_named(env, values[1]);
  if (kernels == NULL) return fail(env, "this processor does not run those instructions");
  while (kernels[total].name != NULL) total++;

  Binding *binding = malloc(sizeof(Binding) + total * sizeof(struct Function));
  if (binding == NULL || posix_memalign(&work, 64, WORK_REALS * sizeof(double)) != 0) {
    free(binding);
    return fail(env, "there is no memory for the kernels to work in");
  }
  binding->work = work;
  napi_add_env_cleanup_hook(env, free_binding, binding);
  if (napi_create_object(env, &functions) != napi_ok) return NULL;
  for (size_t i = 0; i < total; i++) {
    binding->functions[i] = (struct Function){&kernels[i], strlen(kernels[i].types), memory, work};
    if (!add_function(env, functions, kernels[i].name, call_kernel, &binding->functions[i])) return NULL;
  }
  if (napi_create_object(env, &bound) != napi_ok) return NULL;
  napi_set_named_property(env, bound, "functions", functions);
  return add_function(env, bound, "locate", locate, memory) ? bound : NULL;
}

NAPI_MODULE_INIT() {
  Variant variants[MOST_VARIANTS];
  napi_value names, name;
  const int count = find_variants(variants);
  if (napi_create_array(env, &names) != napi_ok) return NULL;
  for (int i = 0; i < count; i++) {
    if (napi_create_string_utf8(env, variants[i].name, NAPI_AUTO_LENGTH, &name) != napi_ok) return NULL;
    napi_set_element(env, names, i, name);
  }
  napi_set_named_property(env, exports, "variants", names);
  return add_function(env, exports, "bind", bind_kernels, NULL) ? exports : NULL;
}
