#pragma once

#include <optional>

#include "methods/rating/fields.hpp"
#include "methods/surge/surge.hpp"

namespace napor::surge {

inline constexpr std::array limitFields{
    rating::pressureClass.more(), surgeAllowance.more(),  allowedVacuum.more(),
    factoryTestPressure.more(),   allowableStress.more(), wallTolerance.more(),
    shortTestFactor.more(),       corrosionFactor.more(), hardToReach.more(),
};

/// Empty if refused. The allowance is read only for a pipe that has a class. `ownClass` goes before the field.
std::optional<Input> read(Sheet& sheet, const Pipe& pipe, std::optional<double> ownClass = std::nullopt);

/// Empty where neither the test pressure nor a steel pipe's stress is given.
std::optional<FactoryTest> readFactoryTest(Sheet& sheet, const Pipe& pipe);

/// The vacuum that is allowed, which is never one at which the water boils.
double readVacuum(Sheet& sheet);

}  // namespace napor::surge
