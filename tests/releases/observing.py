"""What a replay looks at in a page. It reads only what every release has given its templates."""


def observed(page):
    answer = page.context["answer"]
    if answer is None:
        return {"errors": sorted(page.context["form"].errors)}
    in_full = {one.label: getattr(one, "in_full", None) or (one.number, one.unit) for one in answer.figures}
    seen = {"figures": {label: " ".join(text).strip() for label, text in in_full.items()}}
    if answer.result is not None:
        faces = answer.result.faces
        seen["numbers"] = [
            answer.result.heat_flow_w,
            *(value for face in faces for value in (*face.thickness_m, *face.interface_c)),
        ]
    return seen
