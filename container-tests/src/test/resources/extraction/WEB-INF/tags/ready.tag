<script><jsp:doBody/></script>
