#pragma once

#include <vector>

#include "methods/rating/fields.hpp"
#include "methods/section/section.hpp"

/// A manufacturer's own range of pipes, given as a list.
namespace napor::maker {

inline constexpr Field article = text(Term{"article"}, 200);
inline constexpr Field link = text(Term{"link"}, 2000);
inline constexpr std::array columns{
    article,
    section::material.required(),
    section::outerDiameter.required(),
    section::wall.required(),
    rating::pressureClass,
    number(section::massPerMetre, 0.001, 1e5),
    link,
};
inline constexpr Field catalog = list(Term{"catalog"}, columns, 5000);

/// In the list's order. A pipe with no class or mass of its own has that of its sizes. Empty if refused.
std::vector<Pipe> read(Sheet& sheet);

}  // namespace napor::maker
