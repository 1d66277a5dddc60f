#pragma once

#include "methods/simulation/terms.hpp"
#include "methods/surge/terms.hpp"

namespace napor::network_surge {

inline constexpr Term eventList{"events"};

inline constexpr Term worstNode = Term{"worstNode"}.as(Type::Text);
inline constexpr Term worstLink = Term{"worstLink"}.as(Type::Text);
inline constexpr Term lowestNode = Term{"lowestNode"}.as(Type::Text);
inline constexpr Term lowestLink = Term{"lowestLink"}.as(Type::Text);
inline constexpr Term rigidPipes{"rigidPipes", Quantity::Count};

inline constexpr std::array checks{surge::surgeCheck, surge::vacuumCheck, rating::pressureCheck,
                                   simulation::reseatCheck, simulation::vesselCheck};

}  // namespace napor::network_surge
