#pragma once

#include <span>

#include "base/result.hpp"
#include "base/value.hpp"
#include "sheet/declaration.hpp"

namespace napor {

inline constexpr std::size_t mostErrors = 50;

/// Checks `given` against the declared fields. What is sound goes to the result's inputs in base units, with the
/// declared defaults left out; every fault goes to its errors. Null and blank text count as not given.
void validateInputs(std::span<const Field> fields, const Value& given, Result& result);

/// Whether a field's `when` holds for these inputs. While its choice is open, only an optional field applies.
bool applies(const Field& field, std::span<const Field> fields, const Record& inputs);

}  // namespace napor
