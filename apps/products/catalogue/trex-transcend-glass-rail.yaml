name: Trex Transcend glass rail
manufacturer: trex
system: glass_rail
summary: Glass panels between composite rails on 4x4 wood posts, 36 or 42 in high, for houses.
is_live: true
sources: [trex-glass-guardrail, esr-3947]
data:
  max_spacing: 72 in
  glass: 1/4 in monolithic, fully tempered safety glass
  panels:
    - {rail_height: 36 in, loaded_height: 36 in, glass_rating: 90 psf}
    - {rail_height: 42 in, loaded_height: 42.5 in, glass_rating: 65 psf}
  post:
    name: Treated 4x4 wood, No. 2 or better, of specific gravity 0.55 or more (such as southern pine)
    size: 3.5 in
    bending_strength: 775 psi
    load_duration_factor: 1.6
    wind_moment_cap: 8.4 kip·in
    compression_strength: 1000 psi
    minimum_modulus: 400 ksi
    wet_service_factor: 0.75
    temperature_factor: 0.9
    column_size: 3.5 in
    column_length: 42.5 in
    bending_note: As in the source, bending takes neither the wet-service factor of 0.75 nor the temperature factor of 0.9, which are for compression.
      It also leaves out the size factor of 1.5. The three together would give 1.01, so leaving them all out is on the safe side.
  brackets_per_test: 2
  bracket_proof_load: 500 lb
  top_rail_stated_load: 200 lb
  top_rail_moment_when_stated: 5390 lb·in
  bottom_rail_moment_when_stated: 7224 lb·in
  rail_fixing: 'Each bracket takes two #8 × 2 in wood screws into the post, and two #12 × 1 1/2 in self-drilling screws into the rail. Put a foot block under the
    middle of each bottom rail, held by one #10 × 2 in screw.'
  locators:
    glass: source section 6
    top_rail: source 8.2
    bottom_rail: source 8.1
    bracket: source 8.3
    post: source 7.2.1
    post_guard: source 7.2
    bracket_guard: source 8.3
    top_rail_guard: source section 9
    rating: Tables 3.1 to 3.4
published_data:
  assumed_loading: centre_point
  moment_rounded_to: 0.1 kip·in
  top_rail_ignored_load: 770 lb
  bottom_rail_ignored_load: 1032 lb
  post:
    column_size: 4 in
datasets:
  - series: trex-transcend-bottom-rail
    role: bottom_rail
    kind: rail_bending
    title: 'Transcend bottom (universal) rail: bending'
    lab_report: I0418.01-119-19
    tested_on: 2018-05-18
    test_span: 42 in
    loading: third_point
    remarks: The source does not state the loading. The lab's Mu and EI columns are those of loads at the third points.
    specimens:
      - {label: '1', ultimate_load: 1097, slope: 1145, weight: 1.05, reported_moment: 7679, reported_rigidity: 1506000}
      - {label: '2', ultimate_load: 1058, slope: 1140, weight: 1.04, reported_moment: 7406, reported_rigidity: 1499000}
      - {label: '3', ultimate_load: 1078, slope: 1138, weight: 1.04, reported_moment: 7546, reported_rigidity: 1496000}
      - {label: '4', ultimate_load: 1066, slope: 1136, weight: 1.05, reported_moment: 7462, reported_rigidity: 1493000}
      - {label: '5', ultimate_load: 1048, slope: 1142, weight: 1.04, reported_moment: 7336, reported_rigidity: 1501000}
      - {label: '6', ultimate_load: 1045, slope: 1139, weight: 1.04, reported_moment: 7315, reported_rigidity: 1497000}
      - {label: '7', ultimate_load: 1068, slope: 1141, weight: 1.05, reported_moment: 7476, reported_rigidity: 1500000}
      - {label: '8', ultimate_load: 1050, slope: 1140, weight: 1.05, reported_moment: 7350, reported_rigidity: 1498000}
      - {label: '9', ultimate_load: 1032, slope: 1140, weight: 1.05, reported_moment: 7224, reported_rigidity: 1498000}
      - {label: '10', ultimate_load: 1085, slope: 1134, weight: 1.05, reported_moment: 7595, reported_rigidity: 1491000}
      - {label: '11', ultimate_load: 1044, slope: 1138, weight: 1.05, reported_moment: 7308, reported_rigidity: 1497000}
      - {label: '12', ultimate_load: 1054, slope: 1140, weight: 1.05, reported_moment: 7378, reported_rigidity: 1499000}
      - {label: '13', ultimate_load: 1048, slope: 1137, weight: 1.04, reported_moment: 7336, reported_rigidity: 1495000}
      - {label: '14', ultimate_load: 1038, slope: 1136, weight: 1.05, reported_moment: 7266, reported_rigidity: 1494000}
      - {label: '15', ultimate_load: 1043, slope: 1137, weight: 1.04, reported_moment: 7301, reported_rigidity: 1495000}
  - series: trex-transcend-top-rail
    role: top_rail
    kind: rail_bending
    title: 'Transcend top (crown) rail: bending'
    lab_report: I0418.01-119-19
    tested_on: 2018-05-18
    test_span: 42 in
    loading: third_point
    remarks: The source does not state the loading. The lab's Mu and EI columns are those of loads at the third points.
    specimens:
      - {label: '1', ultimate_load: 901, slope: 691, weight: 1.41, reported_moment: 6307, reported_rigidity: 909200}
      - {label: '2', ultimate_load: 889, slope: 687, weight: 1.41, reported_moment: 6223, reported_rigidity: 902800}
      - {label: '3', ultimate_load: 871, slope: 684, weight: 1.38, reported_moment: 6097, reported_rigidity: 899300}
      - {label: '4', ultimate_load: 901, slope: 694, weight: 1.41, reported_moment: 6307, reported_rigidity: 912700}
      - {label: '5', ultimate_load: 898, slope: 690, weight: 1.41, reported_moment: 6286, reported_rigidity: 907400}
      - {label: '6', ultimate_load: 903, slope: 689, weight: 1.41, reported_moment: 6321, reported_rigidity: 905900}
      - {label: '7', ultimate_load: 914, slope: 694, weight: 1.41, reported_moment: 6398, reported_rigidity: 912200}
      - {label: '8', ultimate_load: 828, slope: 663, weight: 1.36, reported_moment: 5796, reported_rigidity: 871500}
      - {label: '9', ultimate_load: 860, slope: 672, reported_moment: 6020, reported_rigidity: 884200}
      - {label: '10', ultimate_load: 907, slope: 691, weight: 1.41, reported_moment: 6349, reported_rigidity: 908600}
      - {label: '11', ultimate_load: 912, slope: 692, weight: 1.41, reported_moment: 6384, reported_rigidity: 910200}
      - {label: '12', ultimate_load: 918, slope: 691, weight: 1.42, reported_moment: 6426, reported_rigidity: 908300}
      - {label: '13', ultimate_load: 905, slope: 694, weight: 1.42, reported_moment: 6335, reported_rigidity: 913000}
      - {label: '14', ultimate_load: 883, slope: 692, weight: 1.41, reported_moment: 6181, reported_rigidity: 910000}
      - {label: '15', ultimate_load: 770, slope: 637, weight: 1.32, reported_moment: 5390, reported_rigidity: 837800}
  - series: trex-transcend-bracket
    role: bracket
    kind: proof_load
    title: 'Transcend rail brackets: proof load'
    lab_report: I0418.01-119-19
    remarks: A spreader beam loaded the brackets at both ends of the top rail together. Nothing failed, so this is a load held, not an ultimate load.
    specimens:
      - {label: '4', ultimate_load: 1003}
conditions:
  - category: limit
    source: trex-glass-guardrail
    locator: '5.1'
    text: For buildings under the IRC only. The source works to the 2018 edition.
  - category: limit
    source: trex-glass-guardrail
    locator: Table 3.1
    text: The glass rating is the source's analysis at an allowable stress of 13.5 ksi. Its table does not consider the glass's deflection.
  - category: installation
    source: trex-glass-guardrail
    locator: Table 3.1
    text: The glass must be fully tempered safety glass, with each pane labeled.
  - category: installation
    source: esr-3947
    locator: 4.3.1
    text: Treated 4x4 wood posts of specific gravity 0.55 or more, inside the composite sleeves.
  - category: installation
    source: esr-3947
    locator: 4.3.1
    text: 'Each bracket takes two #8 × 2 in wood screws into the post, and two #12 × 1 1/2 in self-drilling screws into the rail.'
  - category: installation
    source: esr-3947
    locator: 4.3.1
    text: 'A foot block under the middle of each bottom rail, held by one #10 × 2 in screw.'
  - category: installation
    source: esr-3947
    locator: 4.1 and 5.2
    text: Follow the manufacturer's instructions, and keep them on site. Where they differ from the evaluation report, the report governs.
  - category: limit
    source: esr-3947
    locator: '5.1'
    text: Exterior balconies, porches and decks only.
  - category: limit
    source: esr-3947
    locator: '5.5'
    text: Not for stairs.
  - category: limit
    source: esr-3947
    locator: '3.3'
    text: Evaluated from −20 to 125 °F.
  - category: by_others
    source: esr-3947
    locator: 5.4 and 5.6
    text: The posts' attachment, and the structure that supports the railing.
  - category: by_others
    source: esr-3947
    locator: '5.3'
    text: Whether the fasteners are compatible with treated wood.
  - category: by_others
    source: trex-glass-guardrail
    locator: Section 6
    text: The glass under the 50 lb infill load, which the source does not check.
  - category: by_others
    source: trex-glass-guardrail
    locator: Section 6
    text: How the glass is held in the rails, which the source does not check.
findings:
  - code: rail-test-moment
    kind: difference
    title: Moment in the rail tests
    source: trex-glass-guardrail
    locator: 8.1 and 8.2
    source_uses: PL/4, rounded to 4.4 and 3.5 kip·in.
    design_uses: PL/6, not rounded.
    why: 'The lab''s own Mu and EI columns are those of loads at the third points: 1097 × 42 / 6 = 7679.'
    affects: [top_rail, bottom_rail]
  - code: bottom-rail-minimum
    kind: difference
    title: Weakest bottom rail
    source: trex-glass-guardrail
    locator: '8.1'
    source_uses: 1038 lb, with 1038 / 2.5 taken as 420 lb.
    design_uses: 1032 lb.
    why: Specimen 9 is the weakest in the lab's table.
    affects: [bottom_rail]
  - code: top-rail-minimum
    kind: difference
    title: Weakest top rail
    source: trex-glass-guardrail
    locator: '8.2'
    source_uses: 828 lb, with 770 lb set aside as an outlier.
    design_uses: 770 lb.
    why: Specimen 15 is also the lightest that was weighed, so its low strength looks like real variation in the product.
    affects: [top_rail]
  - code: post-compression
    kind: difference
    title: Post in compression
    source: trex-glass-guardrail
    locator: 7.2.2
    source_uses: 'A 4 × 4 in section: 9892 lb.'
    design_uses: 'A 3.5 × 3.5 in section: 7309 lb.'
    why: A 4x4 is dressed to 3 1/2 in, the size that the source uses in bending.
    affects: [post_axial_capacity]
  - code: rounding
    kind: difference
    title: Rounding
    source: trex-glass-guardrail
    locator: Tables 3.2 to 3.4
    source_uses: 'The nearest whole psf: 22.86 is printed as 23.'
    design_uses: Rounding down.
    why: An allowable that is rounded up is more than the calculation supports.
    affects: [printed]
  - code: top-rail-guard-load
    kind: open_point
    title: The top rail's 200 lb rating rests on a test that we have not seen
    source: trex-glass-guardrail
    locator: Sections 2 and 9
    why: This passes only on the source's word. It rests on a test of the whole assembly that is not in this copy; the bare rail alone would be at a ratio
      of 1.67 over 72 in.
    affects: [bare_top_rail_ratio]
  - code: kind-of-glass
    kind: difference
    title: Kind of glass
    source: trex-glass-guardrail
    locator: Table 3.1 and section 6
    source_uses: 1/4 in monolithic glass, with no kind named.
    design_uses: Fully tempered safety glass, with each pane labeled.
    why: The source's 13.5 ksi is the allowable stress of fully tempered glass. Annealed glass would be rated at 16 psf, not 65.
  - code: post-species
    kind: difference
    title: Species of the posts
    source: trex-glass-guardrail
    locator: 4.3, and ESR-3947 4.3.1
    source_uses: The strength of No. 2 spruce-pine-fir.
    design_uses: The same strength, in posts of specific gravity 0.55 or more.
    why: The brackets were evaluated with their screws in wood of that density, which spruce-pine-fir does not reach.
  - code: evaluation-scope
    kind: note
    title: What the evaluation report covers
    source: esr-3947
    locator: 3.1 and 4.3.1
    why: ESR-3947 describes baluster infill, not glass.
  - code: report-renewal
    kind: note
    title: Age of the evaluation report
    source: esr-3947
    locator: Cover
    why: This copy of ESR-3947 covers the 2009 to 2015 codes and was due for renewal in September 2017. Check the current edition.
  - code: monolithic-glass
    kind: note
    title: Monolithic glass
    source: trex-glass-guardrail
    locator: Section 6
    why: The glass is monolithic. The IBC generally asks for laminated glass in guards, so check the local rule.
printed:
  - source: trex-glass-guardrail
    locator: Tables 3.1 to 3.4, and 8.1.1
    question: allowable-wind-load
    inputs: {height: 42 in, spacing: 6 ft}
    figures:
      allowable: 19 psf
      checks.glass.allowable: 65 psf
      checks.top_rail.allowable: 37 psf
      checks.bottom_rail.allowable: 46 psf
      checks.bracket.allowable: 38 psf
      checks.post.allowable: 19 psf
  - source: trex-glass-guardrail
    locator: Tables 3.1 to 3.4, and 8.1.1
    question: allowable-wind-load
    inputs: {height: 36 in, spacing: 6 ft}
    figures:
      allowable: 26 psf
      checks.glass.allowable: 90 psf
      checks.top_rail.allowable: 43 psf
      checks.bottom_rail.allowable: 54 psf
      checks.bracket.allowable: 44 psf
      checks.post.allowable: 26 psf
  - source: trex-glass-guardrail
    locator: Tables 3.1 to 3.4, and 8.1.1
    question: allowable-wind-load
    inputs: {height: 42 in, spacing: 5 ft}
    figures:
      allowable: 23 psf
      checks.glass.allowable: 65 psf
      checks.top_rail.allowable: 53 psf
      checks.bottom_rail.allowable: 66 psf
      checks.bracket.allowable: 45 psf
      checks.post.allowable: 23 psf
  - source: trex-glass-guardrail
    locator: Tables 3.1 to 3.4, and 8.1.1
    question: allowable-wind-load
    inputs: {height: 36 in, spacing: 5 ft}
    figures:
      allowable: 31 psf
      checks.glass.allowable: 90 psf
      checks.top_rail.allowable: 62 psf
      checks.bottom_rail.allowable: 78 psf
      checks.bracket.allowable: 53 psf
      checks.post.allowable: 31 psf
  - source: trex-glass-guardrail
    locator: Tables 3.1 to 3.4, and 8.1.1
    question: allowable-wind-load
    inputs: {height: 42 in, spacing: 4 ft}
    figures:
      allowable: 29 psf
      checks.glass.allowable: 65 psf
      checks.top_rail.allowable: 82 psf
      checks.bottom_rail.allowable: 104 psf
      checks.bracket.allowable: 56 psf
      checks.post.allowable: 29 psf
  - source: trex-glass-guardrail
    locator: Tables 3.1 to 3.4, and 8.1.1
    question: allowable-wind-load
    inputs: {height: 36 in, spacing: 4 ft}
    figures:
      allowable: 39 psf
      checks.glass.allowable: 90 psf
      checks.top_rail.allowable: 97 psf
      checks.bottom_rail.allowable: 122 psf
      checks.bracket.allowable: 67 psf
      checks.post.allowable: 39 psf
  - source: trex-glass-guardrail
    locator: 7.1 to 8.3
    question: check
    inputs: {height: 42 in, spacing: 6 ft}
    figures:
      checks.post_guard.demand: 8.4 kip·in
      checks.post_guard.capacity: 8.9 kip·in
      checks.bracket_guard.capacity: 200 lb
      post_axial_capacity: 9892 lb
