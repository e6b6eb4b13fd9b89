<em><jsp:doBody/></em>
